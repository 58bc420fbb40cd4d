fn main() {
    let (price, quantity, discount) = (2.5, 3, 1);
    println!("{}", price * quantity - discount);
    println!("{}", -(quantity + discount) * 2);
}
