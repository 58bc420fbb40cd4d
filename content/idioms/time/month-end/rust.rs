// cargo add jiff@1.1.1
use jiff::civil::date;

fn main() {
    for year in [2024, 2025] {
        println!("{}", date(year, 2, 1).days_in_month());
    }
}
