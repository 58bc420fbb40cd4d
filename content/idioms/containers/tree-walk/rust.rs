struct Node {
    name: &'static str,
    children: Vec<Node>,
}

fn names(node: &Node) -> Vec<&str> {
    let mut all = vec![node.name];
    all.extend(node.children.iter().flat_map(names));
    all
}

fn main() {
    let node = |name, children| Node { name, children };
    let src = node("src", vec![node("main", vec![])]);
    let root = node("app", vec![src, node("docs", vec![])]);
    println!("{:?}", names(&root));
}
