// The least that stock Ink and ink-text-input need to ask one question: the yardstick in terminal.bench.ts.
import { Box, render, Text } from 'ink';
import TextInput from 'ink-text-input';
import { createElement as h, useState } from 'react';

function Form() {
  const [value, onChange] = useState('');
  return h(
    Box,
    { flexDirection: 'column' },
    h(Text, { bold: true }, 'Title'),
    h(Text, null, 'What would you call this item?'),
    h(Box, null, h(Text, { color: 'blue' }, '› '), h(TextInput, { value, onChange })),
    h(Text, { dimColor: true }, 'Enter accept'),
  );
}

render(h(Form));
