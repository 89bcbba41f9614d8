import { lazy, type ComponentType } from 'react';
import type { TextKey } from '@/messages/text';
import { CollectionsScreen } from '@/ui/collections/collections-screen';
import { ForYouScreen } from '@/ui/discover/for-you-screen';
import { LikeScreen } from '@/ui/discover/like-screen';
import { SearchScreen } from '@/ui/discover/search-screen';
import { InterestsScreen } from '@/ui/interests/interests-screen';
import type { IconName } from '@/ui/kit/icon';
import { PagesScreen } from '@/ui/pages/pages-screen';
import { ProductsScreen } from '@/ui/products/products-screen';
import { ReaderScreen } from '@/ui/reader/reader-screen';
import { ReviewScreen } from '@/ui/review/review-screen';
import { SettingsScreen } from '@/ui/settings/settings-screen';

const SourcesScreen = lazy(async () => ({
  default: (await import('@/ui/sources/sources-screen')).SourcesScreen,
}));

const StartScreen = lazy(async () => ({
  default: (await import('@/ui/welcome/start-screen')).StartScreen,
}));

const DataScreen = lazy(async () => ({
  default: (await import('@/ui/data/data-screen')).DataScreen,
}));

interface ScreenEntry {
  View: ComponentType;
  /** Screens without one are reached only from other screens. */
  menu?: { label: TextKey; icon: IconName };
  /** The route whose item in the menu stands for this one too. */
  partOf?: string;
}

/** By route name, in the order of the menu. */
export const SCREENS = new Map<string, ScreenEntry>([
  ['for-you', { View: ForYouScreen, menu: { label: 'menuForYou', icon: 'spark' } }],
  ['search', { View: SearchScreen, menu: { label: 'menuSearch', icon: 'search' } }],
  ['like', { View: LikeScreen }],
  ['pages', { View: PagesScreen, menu: { label: 'menuPages', icon: 'pages' } }],
  ['read', { View: ReaderScreen }],
  ['start', { View: StartScreen }],
  ['products', { View: ProductsScreen, menu: { label: 'menuProducts', icon: 'bag' } }],
  ['review', { View: ReviewScreen }],
  ['collections', { View: CollectionsScreen, menu: { label: 'menuCollections', icon: 'folder' } }],
  ['interests', { View: InterestsScreen, menu: { label: 'menuInterests', icon: 'interests' } }],
  ['sources', { View: SourcesScreen, menu: { label: 'menuSources', icon: 'feed' } }],
  ['data', { View: DataScreen, menu: { label: 'menuData', icon: 'shield' } }],
  ['export', { View: DataScreen, partOf: 'data' }],
  ['backup', { View: DataScreen, partOf: 'data' }],
  ['settings', { View: SettingsScreen, menu: { label: 'menuSettings', icon: 'settings' } }],
]);
