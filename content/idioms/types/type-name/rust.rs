use std::any::type_name_of_val;

struct Invoice;

fn main() {
    let path = type_name_of_val(&Invoice);
    println!("{}", path.rsplit("::").next().unwrap_or(path));
}
