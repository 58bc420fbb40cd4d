fn scale(factor: i32) -> impl Fn(i32) -> i32 {
    move |x| x * factor
}

fn main() {
    let double = scale(2);
    println!("{}", double(21));
}
