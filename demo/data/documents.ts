import { generate, seededRandom } from './generate.js';
import type { Row } from './table.js';

const STEMS = [
  'Report',
  'draft',
  'Übersicht',
  'scan',
  'Årsplan',
  'chapter',
  'Étude',
  'IMG_',
  'notes',
];
const TYPES = ['.pdf', '.txt', '.png', '.csv'];
const STATES = ['open', 'in review', 'approved', 'archived'];

export function generateDocuments(size: number): Promise<Row[]> {
  const { below, pick } = seededRandom();
  return generate(size, (id) => ({
    id,
    file: [pick(STEMS), below(10 ** (1 + below(6))), pick(TYPES)].join(''),
    state: pick(STATES),
    bytes: below(50_000_000),
    rating: below(5) === 0 ? null : below(500) / 100,
  }));
}
