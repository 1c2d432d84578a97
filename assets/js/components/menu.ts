import { defineMenu } from "../shared/menu";

export default defineMenu("menu");
