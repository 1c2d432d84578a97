/** How long to wait before each further try, in milliseconds. */
const PAUSES = [300, 1000];

const imports = new Map<() => unknown, Promise<unknown>>();

/** Runs an `import()` once for all callers. After a failure, the next call runs it again. */
export function importOnce<Module>(load: () => Promise<Module>): Promise<Module> {
  if (!imports.has(load)) {
    const loading = persist(load);
    imports.set(load, loading);
    loading.catch(() => imports.delete(load));
  }
  return imports.get(load) as Promise<Module>;
}

async function persist(load: () => Promise<unknown>): Promise<unknown> {
  for (const pause of PAUSES) {
    try {
      return await load();
    } catch (error) {
      // That is how browsers report a request that failed.
      if (!(error instanceof TypeError)) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return load();
}
