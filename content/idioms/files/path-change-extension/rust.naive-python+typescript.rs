use std::path::Path;

fn main() {
    for name in ["/docs/intro.md", "/docs/v1.2/README"] {
        let page = Path::new(name).with_extension(".html");
        println!("{}", page.display());
    }
}
