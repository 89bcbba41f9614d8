import type { Settings } from '@/library/records/settings';
import type { SettingsHandle } from '@/ui/kit/use-settings';

export interface SettingsSectionProps {
  settings: Settings;
  change: SettingsHandle['change'];
}
