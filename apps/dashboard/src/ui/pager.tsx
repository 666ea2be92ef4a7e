import { useEffect, useRef } from 'preact/hooks';
import { here } from '../routing/location.ts';
import { formatCount } from '../text/quantities.ts';
import { Icon } from './icon.tsx';
import { LinkButton } from './link-button.tsx';

interface PagerProps {
  /** From 1, as the parameter `page` holds it. */
  page: number;
  size: number;
  total: number;
}

/** Stands at the foot of a card. Each page is read from the card's top. */
export function Pager({ page, size, total }: PagerProps) {
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    const card = nav.current?.closest('.card');
    if (card && card.getBoundingClientRect().top < 0) card.scrollIntoView();
  }, [page]);

  const last = Math.max(Math.ceil(total / size), 1);
  if (last === 1 && page === 1) return null;

  const pathTo = (target: number) =>
    target <= last && target !== page && here({ page: target > 1 && target });
  const range = `${formatCount((page - 1) * size + 1)}–${formatCount(Math.min(page * size, total))}`;

  return (
    <nav ref={nav} class="pager" aria-label="Pages">
      <span class="muted">{page <= last && `${range} of ${formatCount(total)}`}</span>
      <LinkButton look="quiet" href={pathTo(1)}>
        First
      </LinkButton>
      <LinkButton look="square" label="Previous page" href={pathTo(Math.max(Math.min(page - 1, last), 1))}>
        <Icon name="left" />
      </LinkButton>
      <LinkButton look="square" label="Next page" href={pathTo(page + 1)}>
        <Icon name="right" />
      </LinkButton>
      <LinkButton look="quiet" href={pathTo(last)}>
        Last
      </LinkButton>
    </nav>
  );
}
