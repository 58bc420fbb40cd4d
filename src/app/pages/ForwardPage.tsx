import { type ReactElement, useEffect } from 'react';
import { Link } from '../Link.tsx';
import { useSite } from '../site-context.ts';

/** Stands at a retired address. */
export default function ForwardPage({ to }: { to: string }): ReactElement {
  const { navigate, ready } = useSite();
  useEffect(() => {
    if (ready) navigate(to, { replace: true });
  }, [navigate, ready, to]);
  return (
    <h1>
      This card has moved to <Link to={to}>{to}</Link>
    </h1>
  );
}
