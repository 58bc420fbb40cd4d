# Returns the title in a form that fits a URL.
def slug(title) = title.tr(" ", "-")

puts slug("Getting Started")
