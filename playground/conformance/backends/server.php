<?php
// php -S 127.0.0.1:PORT server.php
$origin = $_SERVER['HTTP_ORIGIN'] ?? '';
if (preg_match('~^http://(localhost|127\.0\.0\.1):\d+$~', $origin)) {
    header("Access-Control-Allow-Origin: $origin");
    header('Access-Control-Allow-Credentials: true');
}
$name = $_GET['name'] ?? '';
$value = $_COOKIE[$name] ?? null;
if ($value !== null) {
    setcookie($name, $value, ['path' => '/']);
}
header('Content-Type: application/json');
echo json_encode(['name' => $name, 'value' => $value], JSON_INVALID_UTF8_SUBSTITUTE);
