import { ensureMultilingual } from '../multilingual/ensure';
import { ensureChromium, ensureFirefox } from './browsers';
import { ensureModel } from './model';
import { ensureRclone } from './stores';

try {
  await ensureModel();
  await ensureMultilingual();
  if (!process.argv.includes('--no-browser')) ensureChromium();
  if (process.argv.includes('--firefox')) ensureFirefox();
  if (process.argv.includes('--rclone')) ensureRclone();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
