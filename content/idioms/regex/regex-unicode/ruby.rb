p "café, mañana!".scan(/[[:word:]]+/)
