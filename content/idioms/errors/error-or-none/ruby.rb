class FieldError < StandardError; end

def validate(age)
  FieldError.new("age") if age.negative?
end

p validate(-1).nil?
p validate(30).nil?
