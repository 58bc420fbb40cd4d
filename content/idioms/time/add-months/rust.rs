// cargo add jiff@1.1.1
use jiff::ToSpan;
use jiff::civil::date;

fn main() {
    let billed = date(2025, 1, 31);
    println!("{}", billed + 1.month());
}
