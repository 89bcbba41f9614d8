import { send } from '@/messages/send';

export function openLibrary(route: string): void {
  void send('openLibrary', { route });
}
