- id: copy-and-change
  holes: { grid: 'vector[vector[int](1..)](1..)', x: int }
  code:
    python: |
      import copy
      draft = copy.deepcopy(grid)
      draft[0][0] = x
      => draft
    clojure: (assoc-in grid [0 0] x)
    scala: grid.updated(0, grid(0).updated(0, x))
    go: |
      import "slices"
      draft := make([][]int, len(grid))
      for i, row := range grid { draft[i] = slices.Clone(row) }
      draft[0][0] = x
      => draft
    java: |
      var draft = grid.stream().map(ArrayList::new).toList();
      draft.get(0).set(0, x);
      => draft
    typescript: |
      const draft = structuredClone(grid);
      draft[0][0] = x;
      => draft
    rust: |
      let mut draft = grid.clone();
      draft[0][0] = x;
      => draft
    ruby: draft = Marshal.load(Marshal.dump(plan))
