console.log("Hello from the DS");
