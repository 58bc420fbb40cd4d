enum PaymentError {
    CardExpired,
}

enum OrderError {
    Payment(PaymentError),
    SoldOut,
}

fn order(stock: u32) -> Result<(), OrderError> {
    match stock {
        0 => Err(OrderError::SoldOut),
        _ => Err(OrderError::Payment(PaymentError::CardExpired)),
    }
}

fn reason(error: PaymentError) -> &'static str {
    match error {
        PaymentError::CardExpired => "card expired",
    }
}

fn main() {
    if let Err(OrderError::Payment(error)) = order(1) {
        println!("payment failed: {}", reason(error));
    }
}
