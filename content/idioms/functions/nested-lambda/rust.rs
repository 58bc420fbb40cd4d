fn main() {
    let discount = |off: i32| move |price: i32| price - off;
    println!("{}", discount(5)(40));
}
