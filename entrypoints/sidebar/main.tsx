import { mount } from '@/ui/kit/mount';
import { Sidebar } from '@/ui/panel/sidebar';

mount(<Sidebar />);
