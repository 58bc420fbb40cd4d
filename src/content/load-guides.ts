import type { ContentError } from '../catalog/content-error.ts';
import type { Guide } from '../catalog/guide.ts';
import { readGuide } from '../catalog/read-guide.ts';
import { contentFolder } from '../toolchains/folders.ts';
import { loadShelved } from './load-shelved.ts';

export function loadGuides(root: string = contentFolder): { guides: Guide[]; errors: ContentError[] } {
  const { entries, errors } = loadShelved(root, 'guides', '.md', readGuide);
  return { guides: entries, errors };
}
