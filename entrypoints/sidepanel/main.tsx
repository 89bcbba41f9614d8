import { mount } from '@/ui/kit/mount';
import { SidePanel } from '@/ui/panel/side-panel';

mount(<SidePanel />);
