import { useState } from 'react';
import type { Line } from '../../dialog/lines.ts';
import type { Key } from '../../terminal/keys.ts';
import { indexAfter } from '../components/list-window.ts';
import { moreLine } from './prompt-layout.ts';

interface Scroll {
  /** The rows in sight, and under them how many are not. */
  visible: Line[];
  scroll(key: Key): void;
}

export function useScroll(lines: readonly Line[], rows: number): Scroll {
  const [wanted, setWanted] = useState(0);
  const room = lines.length <= rows ? rows : Math.max(1, rows - 1);
  const last = Math.max(0, lines.length - room);
  const top = Math.min(wanted, last);
  return {
    visible: [...lines.slice(top, top + room), ...(last > 0 ? [moreLine(top, last - top)] : [])],
    scroll(key: Key): void {
      const name = key.name === 'text' && key.text === ' ' ? 'page-down' : key.name;
      setWanted(indexAfter(name, top, last + 1, Math.max(1, room - 1)) ?? top);
    },
  };
}
