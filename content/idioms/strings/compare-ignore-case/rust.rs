fn main() {
    let header = "Content-TYPE";
    println!("{}", header.eq_ignore_ascii_case("content-type"));
    println!("{}", "ÉCOLE".to_lowercase() == "ecole");
}
