/** Small valid diagrams, for tests that are about something else. */
export const FLOWCHART = 'flowchart TD\n  A[Order] -->|paid| B[Ship]\n  A --> C[Cancel]\n';
export const SEQUENCE = 'sequenceDiagram\n  Shop->>Bank: charge\n  Bank-->>Shop: receipt\n';
