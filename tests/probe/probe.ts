// Joins the background in the builds of the benchmark and the soak, and in no other.
import { serve } from '@/messages/serve';
import { audits } from './audit';
import { measures } from './measures';
import { writes } from './writes';

serve({ ...audits, ...measures, ...writes });
