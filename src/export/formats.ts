import { asDocument } from './document.ts';
import { asSkill } from './skill.ts';

export const exportFormats = { markdown: asDocument, skill: asSkill };

export type ExportFormat = keyof typeof exportFormats;
