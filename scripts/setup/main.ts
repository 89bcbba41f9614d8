import { ensureChromium } from './browsers';
import { ensureModel } from './model';

try {
  await ensureModel();
  if (!process.argv.includes('--no-browser')) ensureChromium();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
