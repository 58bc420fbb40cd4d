/// Returns the title in a form that fits a URL.
fn slug(title: &str) -> String {
    title.replace(' ', "-")
}

fn main() {
    println!("{}", slug("Getting Started"));
}
