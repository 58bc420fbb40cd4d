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
