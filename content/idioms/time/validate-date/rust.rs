// cargo add jiff@1.1.1
use jiff::civil::Date;

fn main() {
    for year in [2024, 2025] {
        match Date::new(year, 2, 29) {
            Ok(day) => println!("{day}"),
            Err(_) => println!("no such day"),
        }
    }
}
