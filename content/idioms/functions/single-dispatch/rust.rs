trait Render {
    fn render(&self) -> String;
}

impl Render for str {
    fn render(&self) -> String {
        format!("'{self}'")
    }
}

impl Render for bool {
    fn render(&self) -> String {
        u8::from(*self).to_string()
    }
}

impl Render for i32 {
    fn render(&self) -> String {
        self.to_string()
    }
}

fn main() {
    let (city, flag) = ("Rome".render(), true.render());
    println!("{city} {flag} {}", 42.render());
}
