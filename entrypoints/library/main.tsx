import { mount } from '@/ui/kit/mount';
import { LibraryApp } from '@/ui/library/library-app';

mount(<LibraryApp />);
