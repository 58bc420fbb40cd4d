- id: depth-first
  code:
    python: |
      def names(node):
          yield node.name
          for child in node.children:
              yield from names(child)
    clojure: (map :name (tree-seq :children :children root))
    scala: |
      case class Node(name: String, children: Node*):
        def names: Seq[String] = name +: children.flatMap(_.names)
    go: |
      func (n Node) Walk(visit func(Node)) {
        visit(n)
        for _, child := range n.Children { child.Walk(visit) }
      }
    java: |
      Stream<String> names() {
          return Stream.concat(
              Stream.of(name), children.stream().flatMap(Node::names));
      }
    typescript: |
      function* names(node: Tree): Generator<string> {
        yield node.name;
        for (const child of node.children ?? []) yield* names(child);
      }
    rust: |
      let mut all = vec![node.name];
      all.extend(node.children.iter().flat_map(names));
    ruby: def names = [name, *children.flat_map(&:names)]
