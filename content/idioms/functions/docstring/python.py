def slug(title):
    """Return the title in a form that fits a URL."""
    return title.replace(" ", "-")


print(slug("Getting Started"))
