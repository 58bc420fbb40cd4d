use std::any::Any;

fn describe(value: &dyn Any) -> String {
    if let Some(n) = value.downcast_ref::<i32>() {
        format!("number {}", n + 1)
    } else if let Some(text) = value.downcast_ref::<&str>() {
        format!("text {text}")
    } else {
        "something else".into()
    }
}

fn main() {
    let values: [&dyn Any; 3] = [&41, &"hello", &2.5];
    for value in values {
        println!("{}", describe(value));
    }
}
