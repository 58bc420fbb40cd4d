fn main() {
    let code = "INV-2025-0042";
    println!("{}", &code[4..8]);
    println!("{}", &code[code.len() - 4..]);
    println!("{}", &code[0..20]);
}
