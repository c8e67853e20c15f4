export * from './api/diagrams.ts';
