// cargo add jiff@1.1.1
use jiff::civil::Date;

fn main() {
    for text in ["2024-02-29", "2023-02-29"] {
        match text.parse::<Date>() {
            Ok(day) => println!("booked in {}", day.year()),
            Err(_) => println!("no such date"),
        }
    }
}
