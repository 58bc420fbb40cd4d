trait Report {
    fn title(&self) -> &str {
        "Untitled"
    }
    fn heading(&self) -> String {
        format!("# {}", self.title())
    }
}

struct Blank;
impl Report for Blank {}

struct Sales;
impl Report for Sales {
    fn title(&self) -> &str {
        "Sales"
    }
}

fn main() {
    println!("{}\n{}", Blank.heading(), Sales.heading());
}
