import { randomUUID } from 'node:crypto';
import type { Prepared } from '../../running/runner.ts';

const MOST_KEPT = 32;

export interface KeptPrograms {
  add(program: Prepared): string;
  get(id: string): Prepared | undefined;
  dispose(id: string): Promise<void>;
}

/** Built programs, by id. A tab that closes never disposes of its own, so the one unused for longest makes room. */
export function keptPrograms(): KeptPrograms {
  const programs = new Map<string, Prepared>();

  async function dispose(id: string): Promise<void> {
    const program = programs.get(id);
    programs.delete(id);
    // What cannot be removed now goes with the scratch folder, when the server ends.
    await program?.dispose().catch(() => {});
  }

  return {
    add(program) {
      const [oldest] = programs.keys();
      if (oldest !== undefined && programs.size >= MOST_KEPT) void dispose(oldest);
      const id = randomUUID();
      programs.set(id, program);
      return id;
    },
    get(id) {
      const program = programs.get(id);
      if (program && programs.delete(id)) programs.set(id, program);
      return program;
    },
    dispose,
  };
}
