fn sum_squares(xs: &[i32]) -> i32 {
    match xs {
        [] => 0,
        [x, rest @ ..] => x * x + sum_squares(rest),
    }
}

fn main() {
    println!("{}", sum_squares(&[1, 2, 3]));
    println!("{}", sum_squares(&[]));
}
