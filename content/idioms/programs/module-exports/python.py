__all__ = ["gross"]


def _fee(net):
    return min(net, 40)


def gross(net):
    return net + _fee(net)


print(gross(200))
