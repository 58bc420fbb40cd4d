// cargo add jiff@1.1.1
use jiff::ToSpan;
use jiff::civil::date;

fn main() {
    let (start, end) = (date(2024, 2, 28), date(2024, 3, 2));
    for day in start.series(1.day()).take_while(|&d| d < end) {
        println!("{day}");
    }
}
