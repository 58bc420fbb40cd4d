// npm install zod@4.6.7
import { z } from "zod";

const orderId = crypto.randomUUID();
console.log(Number(orderId[14]), orderId.length);
console.log(z.uuid().parse(orderId) === orderId);
