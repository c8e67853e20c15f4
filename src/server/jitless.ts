// Compiling a parser for each schema costs more than our few small messages gain from it. Zod reads this setting as
// it builds a schema, and the SDK builds some as it loads, so this module is imported first.
import * as z from 'zod';

z.config({ jitless: true });
