Node = Data.define(:name, :children) do
  def names = [name, *children.flat_map(&:names)]
end

src = Node["src", [Node["main", []]]]
root = Node["app", [src, Node["docs", []]]]
p root.names
