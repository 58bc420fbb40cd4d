use std::ops::Mul;

struct Complex(f64, f64);

impl Mul for Complex {
    type Output = Self;

    fn mul(self, Self(c, d): Self) -> Self {
        let Self(a, b) = self;
        Self(a * c - b * d, a * d + b * c)
    }
}

fn main() {
    let Complex(re, im) = Complex(3.0, 4.0) * Complex(0.0, 1.0);
    println!("{re:?} {im:?} {:?}", re.hypot(im));
}
